<script lang="ts">
  import { GLOSSARY } from '../../tty/guide/story/glossary.ts';
  import type { Scenario } from '../../tty/scenario/schema.ts';
  import { EXHIBITS } from './catalogue.ts';

  let { open }: { open: (exhibit: Scenario) => void } = $props();
</script>

<div class="gallery">
  {#each EXHIBITS as exhibit (exhibit.id)}
    <button onclick={() => open(exhibit)}>
      <span class="eyebrow">{exhibit.title}</span>
      {exhibit.exhibit?.question}
    </button>
  {/each}
</div>
<h3>Glossary</h3>
<dl class="glossary">
  {#each GLOSSARY as { term, meaning } (term)}<div>
      <dt>{term}</dt>
      <dd>{meaning}</dd>
    </div>{/each}
</dl>
