<script lang="ts">
  import type { Display } from './display.svelte.ts';

  let { display, columns }: { display: Display; columns: number } = $props();

  const roll = $derived.by(() => {
    void display.printed;
    return { rows: [...display.roll.rows], carriage: display.roll.carriage };
  });
  /** The paper is enlarged while only its left part is in use. */
  const shown = $derived.by(() => {
    const used = Math.max(roll.carriage + 1, ...roll.rows.slice(-12).map(({ text }) => text.length));
    return [40, 72].find((width) => used <= width) ?? columns;
  });
  let sheet: HTMLElement;

  $effect(() => {
    void [roll, shown];
    sheet.scrollTop = sheet.scrollHeight;
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="paper" style:--columns={shown} bind:this={sheet} tabindex="0" role="region" aria-label="Paper">
  <div class="sheet">
    {#each roll.rows as { id, text, over } (id)}
      <div class="row">
        {text}{#each over as { column, character }, index (index)}<span style:left="{column}ch">
            {character}
          </span>{/each}
      </div>
    {/each}
    <div class="carriage" style:margin-left="{roll.carriage}ch"></div>
  </div>
</div>
