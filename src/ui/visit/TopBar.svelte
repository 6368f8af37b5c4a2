<script lang="ts">
  import type { Museum } from '../../museum/museum.ts';
  import { fitText } from '../kit/fit-text.ts';
  import { speaker } from '../kit/say.ts';
  import type { Emulator } from '../session/emulator.svelte.ts';
  import SoundButton from '../terminal/SoundButton.svelte';
  import { nameOf, type Languages } from './languages.svelte.ts';
  import Pill from './Pill.svelte';
  import type { Route } from './route.svelte.ts';
  import { WORDS } from './words.ts';

  interface Props {
    emulator: Emulator;
    museum: Museum;
    route: Route;
    languages: Languages;
    heading: string;
    chooseLanguage: (code: string) => void;
    lookInside: () => void;
  }

  let { emulator, museum, route, languages, heading, chooseLanguage, lookInside }: Props = $props();

  const say = speaker();
  const { scene, stop, tour } = $derived(route);
  const isWelcome = $derived(scene.kind === 'welcome');
  const onTour = $derived(tour.length > 1 && (stop >= 0 || scene.kind === 'ending'));
  const offersGallery = $derived(
    (isWelcome || (scene.kind === 'stop' && stop < 0)) && !route.only && route.grounds.gallery.length > 0,
  );
  const { code } = $derived(languages.current);
  let choosing = $state(false);

  function choose(chosen: string): void {
    choosing = false;
    chooseLanguage(chosen);
  }

  function closeMenu(event: Event): void {
    const isEscape = event instanceof KeyboardEvent && event.key === 'Escape';
    if (isEscape || !(event.target as Element).closest('.languages')) choosing = false;
  }
</script>

<svelte:window onpointerdowncapture={closeMenu} onkeydowncapture={closeMenu} />

<header class:welcome={isWelcome} class:nameless={!museum.logo && !museum.title}>
  <div class="where">
    {#if museum.logo}<img class:aside={onTour} src={museum.logo} alt="" />{/if}
    {#if onTour}
      <nav aria-label={say(WORDS.tour)}>
        {#each tour as exhibit, index (index)}
          <button
            class="dash"
            class:reached={stop < 0 || index <= stop}
            aria-label={say(WORDS.stop, { number: index + 1, count: tour.length })}
            aria-pressed={index === stop}
            onclick={() => route.go({ kind: 'stop', exhibit })}
          ></button>
        {/each}
      </nav>
    {:else if museum.title}
      <p class="title" dir="auto" {@attach fitText}><span>{say(museum.title)}</span></p>
    {/if}
  </div>
  <h1 dir="auto" {@attach fitText}><span>{heading}</span></h1>
  <div class="tools">
    {#if isWelcome}
      <button
        class="round"
        aria-label={say(route.paused ? WORDS.play : WORDS.pause)}
        onclick={() => route.togglePause()}
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d={route.paused ? 'M8 5v14l11-7z' : 'M9 5v14M15 5v14'} />
        </svg>
      </button>
    {:else}
      <div class="inside"><Pill onclick={lookInside}>{say(WORDS.lookInside)}</Pill></div>
    {/if}
    {#if offersGallery}
      <button class="round" aria-label={say(WORDS.questions)} onclick={() => route.go({ kind: 'gallery' })}>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z" />
        </svg>
      </button>
    {/if}
    <SoundButton {emulator} class="round" />
    {#if languages.offered.length > 1 && !isWelcome}
      <div class="languages">
        <button
          class="round"
          aria-label="{say(WORDS.language)}: {code.toUpperCase()}"
          aria-expanded={choosing}
          onclick={() => (choosing = !choosing)}
        >
          {code.split('-')[0].toUpperCase()}
        </button>
        {#if choosing}
          <div class="menu">
            {#each languages.offered as each (each)}
              <Pill lang={each} aria-pressed={each === code} onclick={() => choose(each)}>{nameOf(each)}</Pill>
            {/each}
          </div>
        {/if}
      </div>
    {/if}
    {#if !isWelcome}
      <button class="round" aria-label={say(WORDS.home)} onclick={() => route.go({ kind: 'welcome' })}>
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d="m3 12 9-8.500 9 8.500M6 10v10h12V10" /></svg>
      </button>
    {/if}
  </div>
</header>

<style>
  header {
    --tool: max(2.3em, 36px);
    position: relative;
    z-index: 3;
    display: grid;
    grid-area: top;
    grid-template: 'where tools' 1.6em 'heading tools' minmax(0, 1fr) / minmax(0, 1fr) auto;
    column-gap: 1em;
    min-height: 0;
    padding: 0.7em var(--margin) 0.2em;
  }
  .where {
    display: flex;
    grid-area: where;
    align-items: center;
    gap: 0.7em;
    min-width: 0;
  }
  img {
    max-width: 7em;
    height: 100%;
    max-height: 2em;
    object-fit: contain;
  }
  .title,
  h1 {
    display: flex;
    align-items: center;
    min-width: 0;
    height: 100%;
    min-height: 0;
  }
  .title {
    flex: 1;
    color: var(--soft);
    font-weight: 600;
    line-height: 1.1;
  }
  .title span {
    font-size: calc(0.95em * var(--fit, 1));
  }
  h1 {
    grid-area: heading;
    align-items: safe center;
    font: inherit;
  }
  h1 span {
    font: 700 calc(var(--question, 1.75em) * var(--fit, 1)) / 1.18 var(--serif);
    text-wrap: balance;
  }
  .welcome {
    --question: 2.6em;
  }
  :global(.wide) .welcome.nameless {
    grid-template-rows: 0 minmax(0, 1fr);
  }
  nav {
    display: flex;
    min-width: 0;
  }
  .dash {
    flex: 0 1 1.6em;
    width: 1.6em;
    min-width: 24px;
    height: max(1.6em, 24px);
    padding: 0 0.25em 0 0;
    border: 0;
    background: none;
    font: inherit;
    cursor: pointer;
  }
  .dash::before {
    content: '';
    display: block;
    height: 0.32em;
    border: 1px solid var(--line);
    border-radius: 1em;
  }
  .reached::before {
    border-color: var(--lit);
    background: var(--lit);
    forced-color-adjust: none;
  }
  .tools {
    display: flex;
    grid-area: tools;
    align-items: center;
    gap: 0.5em;
  }
  .inside {
    width: 8em;
    height: var(--tool);
    font-size: 1em;
  }
  .tools :global(.round) {
    display: grid;
    place-items: center;
    width: var(--tool);
    height: var(--tool);
    padding: 0;
    border: max(1px, 0.07em) solid var(--line);
    border-radius: 50%;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
  }
  .tools :global(.round[aria-pressed='true']) {
    background: var(--text);
    color: var(--ground);
  }
  svg {
    width: 1.35em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .languages {
    position: relative;
  }
  .menu {
    position: absolute;
    top: calc(100% + 0.4em);
    right: -2em;
    display: grid;
    grid-auto-columns: 8.5em;
    grid-auto-flow: column;
    grid-template-rows: repeat(auto-fit, max(2.6em, 40px));
    gap: 0.4em;
    max-height: 75vh;
    padding: 0.6em;
    border: 1px solid var(--line);
    border-radius: 1.7em;
    background: var(--floor);
  }
  :global(.tall) header {
    --question: 1.35em;
    grid-template: 'where tools' var(--tool) 'heading heading' minmax(0, 1fr) / minmax(0, 1fr) auto;
    column-gap: 0.3em;
    padding-top: 0.35em;
  }
  :global(.tall) .welcome {
    --question: 1.6em;
  }
  :global(.low) header {
    --question: 1.3em;
    grid-template: 'heading where tools' minmax(0, 1fr) / minmax(0, 1fr) auto auto;
    column-gap: 0.5em;
    padding-block: 0.2em;
  }
  :global(.low) .where {
    max-width: 12em;
  }
  :global(.small) .tools {
    gap: 0.25em;
  }
  :global(.small) .inside {
    width: 7em;
  }
  :global(.small) .inside :global(button) {
    padding: 0 0.45em;
  }
  :global(.small) .aside {
    display: none;
  }
</style>
