<script lang="ts">
  import { onMount } from 'svelte';
  import { Glass } from '../terminal/glass.ts';

  let { text }: { text: string } = $props();

  const glass = new Glass();
  let host: HTMLElement;

  onMount(() => glass.attach(host));

  $effect(() => {
    glass.clear();
    glass.write(text);
  });
</script>

<div class="screen small" inert><div class="glass" bind:this={host}></div></div>
