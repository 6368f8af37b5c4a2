<script lang="ts">
  import { onDestroy } from 'svelte';
  import { speaker } from '../../kit/say.ts';
  import { WORDS } from '../words.ts';
  import Cap from './Cap.svelte';
  import type { Hands } from './hands.svelte.ts';
  import { faceOf, isLetter, keysFor, keysOn, spanOf, type Key } from './key.ts';
  import { nextKey, type Board } from './route.ts';
  import { stepFrom } from './roving.ts';

  interface Props {
    board: Board;
    plain: boolean;
    hands: Hands;
    /** Real keys come so fast that each gets a passing light, which needs no redrawing, and does not sink. */
    rush: boolean;
    strike: (key: Key) => void;
    lit?: string;
    onlit?: (name: string) => void;
  }

  let { board, plain, hands, rush, strike, lit, onlit }: Props = $props();

  /** A click that comes this soon after a pointer is that pointer's, whose key has been struck already. */
  const SAME_TOUCH_MS = 600;

  const say = speaker();
  const position = $derived({ ...hands.modifiers, page: plain ? hands.page : 0 });
  const page = $derived(board.pages[position.page]);
  const keys = $derived(keysOn(page));
  const litKey = $derived(lit === undefined ? undefined : nextKey(lit, board, position));
  const litName = $derived(litKey && nameOf(litKey));
  const typed = $derived(hands.realKeys.flatMap(({ text }) => keysFor(text, keys)));
  const down = $derived([...hands.touches.map(({ key }) => key), ...(rush ? [] : typed)]);
  /** The one key that Tab stops at. */
  let visited = $state.raw<Key>();
  const stop = $derived(visited && keys.includes(visited) ? visited : keys[0]);
  let touchedAt = -Infinity;
  let group = $state<HTMLElement>();

  const buttonOf = (key: Key): HTMLElement | undefined => group?.querySelectorAll('button')[keys.indexOf(key)];

  /** It measures first: after any change, measuring would make the browser work out the page's styles at once. */
  function lightLatest({ style }: HTMLElement): void {
    const key = typed.at(-1);
    const button = key && buttonOf(key);
    if (button)
      Object.assign(style, {
        translate: `${button.offsetLeft}px ${button.offsetTop}px`,
        width: `${button.offsetWidth}px`,
        height: `${button.offsetHeight}px`,
      });
    style.opacity = button ? '1' : '0';
  }

  $effect(() => {
    if (litName !== undefined) onlit?.(litName);
  });

  // A finger that is still down will never be heard to lift.
  onDestroy(() => (hands.touches = []));

  function nameOf(key: Key): string {
    const face = faceOf(key, hands.modifiers) ?? '';
    const word = key.name ?? (face === '\x7f' ? 'delete' : undefined);
    return word ? say(WORDS[word]) : face;
  }

  /** The plain keyboard shows the case that a letter will have. */
  function legendsOf(key: Key): string[] {
    return plain && !board.capitals && isLetter(key.text) ? [faceOf(key, hands.modifiers) ?? ''] : key.legends;
  }

  function isLatched({ modifier, action }: Key): boolean | undefined {
    if (modifier) return position[modifier];
    return action === 'no scroll' ? hands.stopped : undefined;
  }

  function touch(event: PointerEvent, key: Key): void {
    if (event.button !== 0) return;
    touchedAt = event.timeStamp;
    hands.hold(event.pointerId, key);
    if (!key.modifier) strike(key);
  }

  function lift({ pointerId, timeStamp }: PointerEvent): void {
    if (hands.keyUnder(pointerId)) touchedAt = timeStamp;
    hands.lift(pointerId);
  }

  /** From a real keyboard or a screen reader. */
  function click({ detail, timeStamp }: MouseEvent, key: Key): void {
    if (detail > 0 && timeStamp - touchedAt < SAME_TOUCH_MS) return;
    if (key.modifier) hands.latch(key.modifier);
    else strike(key);
  }

  function rove(event: KeyboardEvent, key: Key): void {
    const next = stepFrom(key, event.key, page);
    if (!next) return;
    event.preventDefault();
    buttonOf(next)?.focus();
  }

  /** The focus stays in the terminal, and a long press opens no menu. */
  const refuse = (event: Event): void => event.preventDefault();
</script>

<svelte:window onpointerup={lift} onpointercancel={({ pointerId }) => hands.drop(pointerId)} />

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div
  class="keys"
  class:plain
  role="group"
  aria-label={say(WORDS.keyboard)}
  style:--span={Math.max(...page.map(spanOf))}
  style:--rows={page.length}
  bind:this={group}
  onmousedown={refuse}
  oncontextmenu={refuse}
>
  <!-- Rows are counted from the bottom, so that the page key keeps the focus when the page turns. -->
  {#each page as row, index (page.length - index)}
    <div class="rank">
      {#each row as key, place (place)}
        {#if typeof key === 'number'}<span style:--width={key}></span>
        {:else}
          <Cap
            legends={legendsOf(key)}
            {key}
            name={nameOf(key)}
            down={down.includes(key)}
            pressed={isLatched(key)}
            lit={key === litKey}
            stop={key === stop}
            onpointerdown={(event) => touch(event, key)}
            onclick={(event) => click(event, key)}
            onkeydown={(event) => rove(event, key)}
            onfocus={() => (visited = key)}
          />
        {/if}
      {/each}
    </div>
  {/each}
  {#if rush}<div class="light" {@attach lightLatest}></div>{/if}
</div>

<style>
  .keys {
    position: absolute;
    inset: var(--keys-inset);
    display: flex;
    flex-direction: column;
    container-type: size;
    /* On a layer of their own, so that a press does not repaint the case. */
    will-change: transform;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  .rank {
    --pitch: calc(100cqw / var(--span));
    --depth: calc(var(--travel, 0.09) * 1em);
    display: flex;
    flex: 1;
    isolation: isolate;
    font-size: min(var(--pitch), 100cqh / var(--rows));
  }
  .plain .rank {
    justify-content: center;
    font-size: min(var(--pitch) * 1.2, 100cqh / var(--rows));
  }
  .light {
    position: absolute;
    border-radius: 14px;
    background: #fff7;
    pointer-events: none;
    will-change: translate, opacity;
  }
  span {
    width: calc(var(--width) * var(--pitch));
  }
</style>
