<script lang="ts">
  interface Props {
    label: string;
    names: string[];
    chosen: string;
    marked?: (name: string) => boolean;
  }

  let { label, names, chosen = $bindable(), marked }: Props = $props();

  function move(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const step = { ArrowRight: 1, ArrowLeft: names.length - 1 }[event.key];
    if (!step) return;
    const next = (names.indexOf(chosen) + step) % names.length;
    chosen = names[next];
    (event.currentTarget.parentElement?.children[next] as HTMLElement).focus();
  }
</script>

<div class="tabs" role="tablist" aria-label={label}>
  {#each names as name (name)}
    <button
      role="tab"
      aria-selected={name === chosen}
      tabindex={name === chosen ? 0 : -1}
      class:marked={name !== chosen && marked?.(name)}
      onclick={() => (chosen = name)}
      onkeydown={move}
    >
      {name}
    </button>
  {/each}
</div>
