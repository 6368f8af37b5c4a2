<script lang="ts">
  import { onMount } from 'svelte';
  import { Glass } from '../terminal/glass.ts';

  let { text }: { text: string } = $props();

  const glass = new Glass();
  let host: HTMLElement;

  onMount(() => glass.attach(host, () => ({ rows: 6, wraps: true })));

  $effect(() => {
    glass.clear();
    // A trip to the other screen and back makes xterm.js show the cursor before it has had the focus.
    glass.write(`${text}\x1b[?1047h\x1b[?1047l`);
  });
</script>

<div class="screen small" inert><div class="glass" bind:this={host}></div></div>
