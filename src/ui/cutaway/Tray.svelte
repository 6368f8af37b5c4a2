<!-- The tiles that have been typed and not read, and the gate that keeps them from the program. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Inside } from '../../tty/worker/inside.ts';
  import type { Move } from '../../tty/worker/traffic.ts';
  import { speaker } from '../kit/say.ts';
  import { stir } from './motion.ts';
  import Piece from './Piece.svelte';
  import { slotsOf, type Plan } from './plan.ts';
  import { translation, type Point } from './track.ts';
  import { WORDS } from './words.ts';

  interface Props {
    plan: Plan;
    inside: Inside;
    moves: readonly Move[];
    /** How long a new tile waits for its bead. */
    lag: () => number;
    /** Keys come too fast for each tile's drop to be seen. */
    rush: boolean;
  }

  let { plan, inside, moves, lag, rush }: Props = $props();

  const say = speaker();
  const { tray, gate } = $derived(plan);
  const slots = $derived(slotsOf(plan, (inside.tray.at(-1)?.index ?? -1) + 1));
  const tiles = $derived(inside.tray.filter(({ index }) => index >= slots.first));
  const standsOpen = $derived(inside.gate !== 'line' && inside.gate <= 1);
  const legend = $derived.by(() => {
    if (inside.gate === 'line') return say(WORDS.keepsLine);
    return standsOpen ? say(WORDS.standsOpen) : say(WORDS.keepsKeys, { count: inside.gate });
  });
  let dish: HTMLElement;
  let bar: HTMLElement;

  $effect(() => {
    const timing = { delay: lag(), easing: 'ease-in-out' };
    if (moves.some(({ type }) => type === 'read') && !untrack(() => standsOpen))
      stir(bar, [{}, { rotate: '-80deg', offset: 0.2 }, { rotate: '-80deg', offset: 0.8 }, {}], {
        ...timing,
        duration: untrack(() => rush) ? 350 : 950,
      });
    if (moves.some((move) => (move.type === 'erase' && move.whole) || (move.type === 'lose' && move.wire === 'in')))
      stir(dish, [{}, { rotate: '-11deg', offset: 0.3 }, { rotate: '-11deg', offset: 0.7 }, {}], {
        ...timing,
        duration: 1000,
      });
  });

  function dropIn(element: Element, to: Point): void {
    if (rush) return;
    const frames = [
      { transform: translation(plan.fork), opacity: 0 },
      { opacity: 1, offset: 0.1 },
      { transform: translation(to), opacity: 1 },
    ];
    stir(element, frames, { delay: lag(), duration: 170, fill: 'backwards', easing: 'ease-out' });
  }
</script>

<div
  class="dish"
  bind:this={dish}
  style:left="{tray.x}em"
  style:top="{tray.y}em"
  style:width="{tray.width}em"
  style:height="{tray.height}em"
></div>
{#each tiles as { index, data, ready } (`${index} ${data}`)}
  <div
    class="tile"
    class:ready={ready && inside.gate === 'line'}
    data-tile
    style:transform={translation(slots.at(index))}
    {@attach (element) => untrack(() => dropIn(element, slots.at(index)))}
  >
    <Piece shape="tile" wire="in" {data} width={slots.width} />
  </div>
{/each}
{#if slots.first > 0}
  <div class="more" style:transform={translation({ x: tray.x, y: tray.y - 1.35 })}><span>+{slots.first}</span></div>
{/if}
<div class="gate" style:transform={translation({ x: gate.x, y: gate.y - 1.7 })}>
  <div class="bar" class:open={standsOpen} bind:this={bar}></div>
  <div class="hinge" class:counts={inside.gate !== 'line' && !standsOpen}>
    {#if inside.gate !== 'line' && !standsOpen}{inside.gate}{/if}
  </div>
</div>
<!-- With no room beneath the tray, its name lies in it while it is empty. -->
{#if plan.roomy || (tiles.length === 0 && inside.gate === 'line')}
  <div
    class="legend"
    style:transform={translation({ x: tray.x - 1, y: tray.y + (plan.roomy ? 3.4 : 1.2) })}
    style:width="{tray.width + 2}em"
  >
    <span>{legend}</span>
  </div>
{/if}

<style>
  .dish,
  .tile,
  .more,
  .gate,
  .legend {
    position: absolute;
    top: 0;
    left: 0;
  }
  .dish {
    border: solid var(--faint);
    border-width: 0 0 0.15em 0.15em;
    border-radius: 0 0 0 0.45em;
    transform-origin: 0 100%;
  }
  .ready {
    --amber: #ffe2b8;
  }
  .bar {
    position: absolute;
    left: -0.26em;
    width: 0.52em;
    height: 3.5em;
    border-radius: 0.2em;
    background: #d9dde1;
    transform-origin: 50% 0;
    transition:
      rotate 0.3s,
      scale 0.3s;
    forced-color-adjust: none;
  }
  /* Shortened, so that it stays clear of the program. */
  .bar.open {
    rotate: -80deg;
    scale: 1 0.5;
  }
  .hinge {
    position: absolute;
    display: grid;
    place-items: center;
    min-width: 0.85em;
    height: 0.85em;
    border-radius: 1em;
    background: #d9dde1;
    color: #14171b;
    font-weight: 600;
    line-height: 1;
    translate: -50% -50%;
  }
  .hinge.counts {
    min-width: 1.4em;
    height: 1.4em;
  }
  .legend {
    text-align: center;
  }
  span {
    color: var(--faint);
    font-size: max(0.82em, 9.5px);
  }
</style>
