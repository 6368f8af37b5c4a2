<script lang="ts" module>
  export const TOOLS = {
    trace: 'Full trace',
    scope: 'Scope',
    processes: 'Processes',
    line: 'Line',
    console: 'Console',
  };
  export type Tool = keyof typeof TOOLS;
</script>

<script lang="ts">
  import type { SystemInfo, View } from '../../tty/worker/protocol.ts';
  import type { Lab } from '../lab.svelte.ts';
  import Console from './Console.svelte';
  import Line from './Line.svelte';
  import Processes from './Processes.svelte';
  import Scope from './Scope.svelte';
  import Trace from './Trace.svelte';

  let { lab, system, view, open }: { lab: Lab; system: SystemInfo; view: View; open: Tool[] } = $props();

  let sound = $state(false);

  $effect(() => lab.send('watch', { trace: open.includes('trace'), scope: open.includes('scope') }));
</script>

{#each open as tool (tool)}
  <section class="tool card" aria-label={TOOLS[tool]}>
    <h2>{TOOLS[tool]}</h2>
    {#if tool === 'trace'}<Trace trace={lab.trace} busy={view.busy && !view.paused} />
    {:else if tool === 'scope'}<Scope scope={lab.scope} {view} />
    {:else if tool === 'processes'}<Processes {view} />
    {:else if tool === 'line'}<Line {lab} {view} bind:sound />
    {:else}<Console {lab} {system} />{/if}
  </section>
{/each}
