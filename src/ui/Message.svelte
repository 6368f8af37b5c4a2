<script lang="ts">
  import type { Lab } from './lab.svelte.ts';

  let { lab }: { lab: Lab } = $props();
</script>

{#if lab.message}
  <div class="message" role="alert">
    <p>{lab.message}</p>
    <button onclick={() => (lab.message = '')}>Dismiss</button>
  </div>
{/if}
