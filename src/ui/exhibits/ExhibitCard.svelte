<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { SystemInfo } from '../../tty/worker/protocol.ts';
  import type { Lab } from '../lab.svelte.ts';
  import ControlRow from '../panels/ControlRow.svelte';
  import type { Visit } from './visit.svelte.ts';

  interface Props {
    lab: Lab;
    system: SystemInfo;
    visit: Visit;
    label?: string;
    /** Gives the keyboard back to the terminal. */
    refocus?: () => void;
    children?: Snippet;
  }

  let { lab, system, visit, label, refocus, children }: Props = $props();

  const controls = $derived(visit.controls.flatMap((key) => system.controls.filter((control) => control.key === key)));

  $effect(() => {
    if (visit.step?.type !== undefined) refocus?.();
  });
</script>

<section class="exhibit card" aria-label="Exhibit">
  <p class="eyebrow">{label ?? visit.scenario.title}</p>
  <h2>{visit.scenario.exhibit?.question}</h2>
  <div aria-live="polite">
    {#if visit.caption}<p class="caption">{visit.caption}</p>{/if}
    {#if visit.step}<p class="prompt">{visit.step.prompt}</p>{/if}
    {#if visit.finished}<p class="quiet">The machine is still live. Try anything.</p>{/if}
  </div>
  {#each controls as control (control.key)}<ControlRow {lab} {system} {control} />{/each}
  <div class="fields">
    {#if !visit.finished}
      <button class="primary" aria-disabled={!visit.step || visit.showing} onclick={() => visit.show()}>
        {visit.step?.button ?? 'Show me'}
      </button>
    {/if}
    {@render children?.()}
  </div>
</section>
