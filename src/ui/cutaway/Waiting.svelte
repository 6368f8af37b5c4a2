<!-- The beads that wait for the blue wire. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Outgoing } from '../../tty/worker/outgoing-bytes.ts';
  import { stir } from './motion.ts';
  import Piece from './Piece.svelte';
  import type { Plan } from './plan.ts';
  import { BEAD_PITCH, queueTrack } from './sprites.ts';
  import { along, lengthOf, translation, upTo } from './track.ts';

  interface Props {
    plan: Plan;
    /** The first few of the `queued` bytes. */
    waiting: Outgoing[];
    queued: number;
    /** With a station ahead of them, beads are drawn as what they were before it. */
    hasStation: boolean;
  }

  let { plan, waiting, queued, hasStation }: Props = $props();

  const beads = $derived(
    waiting
      .filter(({ mapped }) => !hasStation || !mapped || mapped.index === 0)
      .filter(({ from }, place) => 1.3 + place * BEAD_PITCH < lengthOf(plan.from[from]) - 0.5),
  );

  /** Where there is no room for all, the last bead counts itself and the rest. */
  function faceOf(bead: Outgoing): string {
    const place = waiting.indexOf(bead);
    const bytes = hasStation && bead.mapped ? bead.mapped.to.length : 1;
    if (bead === beads.at(-1) && place + bytes < queued) return `+${Math.min(queued - place, 999)}`;
    return hasStation && bead.mapped ? bead.mapped.was : bead.data;
  }

  function comeIn(element: Element, { from }: Outgoing, place: number): void {
    const track = plan.from[from];
    const way = upTo(track, lengthOf(track) - lengthOf(queueTrack(plan, from, place)));
    stir(element, along(way), { duration: 260 });
  }
</script>

{#each beads as bead, place (bead.id)}
  <div
    class="waiting"
    data-waiting
    style:transform={translation(queueTrack(plan, bead.from, place)[0])}
    {@attach (element) => untrack(() => comeIn(element, bead, place))}
  >
    <Piece shape="bead" wire="out" data={faceOf(bead)} />
  </div>
{/each}

<style>
  .waiting {
    position: absolute;
    top: 0;
    left: 0;
    transition: transform 0.18s;
    will-change: transform;
  }
</style>
