<!-- A small picture of an exhibit: what its terminal shows at the end, and the key or switch that it is about. -->
<script lang="ts">
  import { code, fromCarets, isControl } from '../../tty/ascii.ts';
  import { glass } from '../../tty/guide/plain-screen.ts';
  import type { Scenario } from '../../tty/scenario/schema.ts';
  import Face from '../cutaway/Face.svelte';

  let { exhibit }: { exhibit: Scenario } = $props();

  const bytesOf = (data = ''): string => (exhibit.text ? fromCarets(data) : data);
  const asked = $derived(exhibit.steps.filter(({ prompt }) => prompt));
  const model = $derived(exhibit.terminal?.model ?? 'modern');
  const rows = $derived.by(() => {
    const sent = exhibit.steps
      .map(({ expect, write }) => bytesOf(expect?.sent ?? write?.replace(/\^J|\n/g, '\r\n')))
      .join('');
    const short = sent.replace(/[\r\n]+$/, '').replace(/[ -~]{14,}/g, (line) => line.slice(0, 12).replace(/ \S*$/, ''));
    const lines = short === '' ? (exhibit.exhibit?.controls ?? []) : glass(short).screen;
    return lines.map((row) => (model === 'tty33' ? row.toUpperCase() : row));
  });
  const key = $derived(
    [...asked.map(({ type }) => bytesOf(type)).join('')].find(
      (each) => each === '#' || (isControl(code(each)) && each !== '\r'),
    ),
  );
</script>

<span class="thumbnail {model}" aria-hidden="true">
  <span class="sheet">
    {#each rows as row, index (index)}<span data-row={row}></span>{/each}
  </span>
  {#if key}
    <span class="key"><Face data={key} wire="in" /></span>
  {:else if asked.some(({ flags }) => flags)}
    <span class="switch"></span>
  {/if}
</span>

<style>
  .thumbnail {
    position: relative;
    display: block;
    flex: none;
    width: 5.4em;
    height: 4em;
    padding: 0.3em;
    border-radius: 0.55em;
    background: linear-gradient(#ded6c0, #b3aa90);
    forced-color-adjust: none;
  }
  .sheet {
    display: block;
    height: 100%;
    padding: 0.3em;
    overflow: hidden;
    border-radius: 0.4em;
    background: #101715;
    color: #dbeaff;
  }
  .sheet span {
    display: block;
    height: 1.25em;
    font: 0.54em/1.25 var(--mono);
    white-space: pre;
  }
  .sheet span::before {
    content: attr(data-row);
  }
  .adm3a {
    border-radius: 1em;
    background: linear-gradient(#a9c4d4, #6f93aa);
  }
  .hazeltine {
    border-radius: 0.25em;
    background: linear-gradient(#e6dfcf, #8d7b66);
  }
  .modern {
    padding: 0.55em 0.12em 0.12em;
    background: #59626d;
  }
  .tty33,
  .la36 {
    padding: 0 0.4em 0.6em;
    background: linear-gradient(transparent 55%, #cfc6ad 55%);
  }
  :is(.tty33, .la36) .sheet {
    border-radius: 0;
    background: #f3e6ae;
    color: #3a352a;
  }
  .la36 .sheet {
    background: repeating-linear-gradient(#f7f7f0 0 0.7em, #cfe5cb 0.7em 1.4em);
  }
  .key,
  .switch {
    position: absolute;
    right: -0.35em;
    bottom: -0.2em;
    box-shadow: 0 0 0 0.12em #14171b;
  }
  .key {
    display: grid;
    place-items: center;
    width: 2.1em;
    height: 2.1em;
    border-radius: 50%;
    background: #ffb454;
    color: #14171b;
    font-size: 0.85em;
  }
  .switch {
    width: 1.9em;
    height: 1.05em;
    border-radius: 1em;
    background: radial-gradient(circle at 1.37em 50%, #fff 0.38em, #5bd38a 0.42em);
  }
</style>
