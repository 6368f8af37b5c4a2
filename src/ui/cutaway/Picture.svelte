<!-- The cutaway: the wires, the driver and the program of a live machine. It fills the box that it is given. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Direction } from '../../tty/line/events.ts';
  import { STREAM_BYTES, type View } from '../../tty/worker/protocol.ts';
  import type { Move } from '../../tty/worker/traffic.ts';
  import { speaker } from '../kit/say.ts';
  import type { Emulator } from '../session/emulator.svelte.ts';
  import { placeCards } from './card-places.ts';
  import type { Card } from './cards.ts';
  import { describe } from './describe.ts';
  import EchoBranch from './EchoBranch.svelte';
  import { flowOf, type Flow } from './flows.ts';
  import Headings from './Headings.svelte';
  import { leastRoom, planOf, type Part } from './plan.ts';
  import ProgramBox from './ProgramBox.svelte';
  import { Choreography, type Sprite } from './sprites.ts';
  import Sprites from './Sprites.svelte';
  import Station from './Station.svelte';
  import Streams from './Streams.svelte';
  import SwitchCard from './SwitchCard.svelte';
  import Telephone from './Telephone.svelte';
  import Tray from './Tray.svelte';
  import Waiting from './Waiting.svelte';
  import Wires from './Wires.svelte';

  interface Props {
    emulator: Emulator;
    view: View;
    parts: readonly Part[];
    cards: readonly Card[];
    /** The largest that its text may be, in pixels. */
    largest: number;
    /** For an upright picture: the pixels from its top to the screen, and from its bottom to the keyboard. */
    reach?: { up: number; down: number };
    /** How many em the wires go on, to end behind the terminal. */
    overrun?: number;
    /** Whether the program has its real name. */
    named?: boolean;
    /** Tells where the amber wire runs in an upright picture, in pixels from the left. */
    ontrunk?: (x: number) => void;
  }

  let { emulator, view, parts, cards, largest, reach, overrun = 0, named = false, ontrunk }: Props = $props();

  const SPRITE_LIMIT = 40;

  const say = speaker();
  const choreography = new Choreography();
  /** These cannot be seen any more. They are taken out when the picture has to be laid out anyway, or is at rest. */
  const finished = new WeakSet<Sprite>();
  let width = $state(0);
  let height = $state(0);
  let sprites = $state.raw<Sprite[]>([]);
  let flows = $state.raw<Flow[]>([]);
  let unhurried = $state(false);
  /** A terminal that cannot keep up stops and starts a stream many times a second. */
  const streaming = $derived(view.busy && (view.rush || view.queued > STREAM_BYTES));
  let changes = $state<Partial<Record<Direction, { was: string; to: string }>>>({});

  const least = $derived(leastRoom(reach !== undefined));
  const em = $derived(Math.max(1, Math.min(largest, width / least.width, height / least.height)));
  const plan = $derived.by(() => {
    const room = {
      width: width / em,
      height: height / em,
      reach: reach && { up: reach.up / em, down: reach.down / em },
    };
    return planOf(room, parts);
  });
  const places = $derived(
    placeCards(
      plan,
      cards.map(({ place }) => place),
    ),
  );
  const ties = $derived(places.map(({ tie }) => tie));
  const { inside } = $derived(view);
  const { stopped, delaying } = $derived(inside);
  const speed = $derived(view.busy ? view.speed : 0);
  const carrier = $derived(view.modem.dcd);
  const knifeY = $derived.by(() => {
    const place = places[cards.findIndex(({ name }) => name === 'ECHO')];
    if (place?.inset) return place.box.y + place.box.height / 2;
    return place || !inside.echoes ? plan.knife.y : undefined;
  });

  function noteChange(move: Move): void {
    if (move.type === 'arrive') changes.in = move.became ? { was: move.data, to: move.became } : undefined;
    if (move.type === 'send' && (move.mapped || move.data === '\n')) changes.out = move.mapped;
  }

  function finish(sprite: Sprite): void {
    finished.add(sprite);
    if (sprites.every((each) => finished.has(each))) sprites = [];
  }

  $effect(() => ontrunk?.(plan.exit.x * em));

  $effect.pre(() => {
    void emulator.system;
    sprites = [];
    changes = {};
  });

  $effect.pre(() => {
    const { moves } = emulator;
    untrack(() => {
      if (width === 0 || document.hidden) return;
      const single = moves.filter((move) => !flowOf(move, view));
      const fresh = choreography.spritesOf(single, { plan, parts, speed: view.speed, now: performance.now() });
      flows = [...new Set(moves.flatMap((move) => flowOf(move, view) ?? []))];
      if (fresh.length > 0) sprites = [...sprites.filter((each) => !finished.has(each)), ...fresh].slice(-SPRITE_LIMIT);
      unhurried = choreography.unhurried && flows.length === 0;
      moves.forEach(noteChange);
    });
  });
</script>

<div class="picture" bind:clientWidth={width} bind:clientHeight={height} style:font-size="{em}px">
  {#if width > 0 && height > 0}
    <div class="layer" role="img" aria-label={describe(view, say)}>
      <Wires {plan} {parts} {stopped} {delaying} {streaming} {overrun} {carrier} {ties} />
      <Headings {emulator} {plan} />
      {#if parts.includes('telephone') || !view.modem.dcd}<Telephone {plan} up={view.modem.dcd} />{/if}
      <ProgramBox {plan} program={inside.program} {named} />
      <Tray {plan} {inside} moves={emulator.moves} lag={() => choreography.lag} rush={view.rush} />
    </div>
    {#each cards as card, index (card.key)}<SwitchCard {card} place={places[index]} />{/each}
    <div class="layer" aria-hidden="true">
      <EchoBranch {plan} closed={inside.echoes} {knifeY} />
      {#if unhurried || ((stopped || delaying) && !streaming)}
        <Waiting {plan} waiting={inside.waiting} queued={view.queued} hasStation={parts.includes('way out')} />
      {/if}
      <Streams {plan} {flows} />
      <Sprites {plan} {sprites} {speed} done={finish} />
      {#if parts.includes('way in')}<Station at={plan.entry} wire="in" change={changes.in} />{/if}
      {#if parts.includes('way out')}<Station at={plan.exit} wire="out" change={changes.out} />{/if}
    </div>
  {/if}
</div>

<style>
  .picture {
    --amber: #ffb454;
    --blue: #6fd0ff;
    --amber-wire: #b0833f;
    --blue-wire: #4f94b3;
    --bright: #f3efe6;
    --faint: #b2b9c1;
    position: relative;
    width: 100%;
    height: 100%;
    color: var(--bright);
    font-family: var(--sans);
    pointer-events: none;
    user-select: none;
    forced-color-adjust: none;
  }
  .layer {
    position: absolute;
    inset: 0;
    contain: layout size style;
  }
</style>
