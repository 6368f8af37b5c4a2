<script lang="ts">
  import type { Lab } from '../lab.svelte.ts';
  import Sentence from './Sentence.svelte';

  let { lab, links = true }: { lab: Lab; links?: boolean } = $props();

  const story = $derived(lab.view?.story ?? []);
</script>

<p class="story card" role="status" aria-label="Explanation">
  {#if story.length > 0}
    <Sentence phrases={story} reveal={links ? (name) => (lab.revealed = { name }) : undefined} />
  {:else}
    Type a word and take a letter back. Then flip a switch, and type again. This line tells you what happened, and why.
  {/if}
</p>
