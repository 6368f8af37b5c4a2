<script lang="ts">
  import { BACKSPACE, withCtrl } from './keymap.ts';

  let { type }: { type: (text: string) => void } = $props();

  const PLAIN = ['1234567890-=', 'qwertyuiop[]', "asdfghjkl;'`", 'zxcvbnm,./\\'];
  const SHIFTED = ['!@#$%^&*()_+', 'QWERTYUIOP{}', 'ASDFGHJKL:"~', 'ZXCVBNM<>?|'];
  const NAMED = {
    Esc: '\x1b',
    Tab: '\t',
    Space: ' ',
    DEL: '\x7f',
    'Line feed': '\n',
    Backspace: BACKSPACE,
    Return: '\r',
  };

  let shift = $state(false);
  let ctrl = $state(false);

  function press(text: string): void {
    type(ctrl ? (withCtrl(text) ?? text) : text);
    shift = ctrl = false;
  }
</script>

<div class="keyboard" role="group" aria-label="On-screen keyboard">
  {#each shift ? SHIFTED : PLAIN as row, index (index)}
    <div>
      {#if index === 3}<button aria-pressed={shift} aria-label="Shift" onclick={() => (shift = !shift)}>⇧</button>{/if}
      {#each row as key, place (place)}<button onclick={() => press(key)}>{key}</button>{/each}
    </div>
  {/each}
  <div class="named">
    <button aria-pressed={ctrl} onclick={() => (ctrl = !ctrl)}>Ctrl</button>
    {#each Object.entries(NAMED) as [name, text] (name)}<button
        class:wide={name === 'Space'}
        onclick={() => press(text)}
      >
        {name}
      </button>{/each}
  </div>
</div>
