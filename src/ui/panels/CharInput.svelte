<script lang="ts">
  import { caret } from '../../tty/ascii.ts';
  import { BACKSPACE, textOf } from '../terminal/keymap.ts';

  let {
    name,
    byte,
    disabled,
    set,
  }: { name: string; byte: number; disabled: number; set: (value: string | number) => void } = $props();

  const shown = $derived(byte === disabled ? 'undef' : caret(byte));

  /** A control key sets the character at once. Anything else is typed out, such as ^X. */
  function pressed(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    const untouched = value === shown && selectionStart === 0 && selectionEnd === value.length;
    const text = textOf(event);
    const isControlKey =
      (event.ctrlKey && !event.altKey) || (untouched && (event.key === 'Backspace' || event.key === 'Delete'));
    if (!text || !isControlKey) return;
    event.preventDefault();
    set(text === BACKSPACE ? '^H' : text.charCodeAt(0));
  }

  function typed({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    set(input.value || 'undef');
    input.value = shown;
  }
</script>

<input
  class="value"
  aria-label={name}
  title="Press the key, or type ^X"
  value={shown}
  autocapitalize="off"
  spellcheck="false"
  onfocus={(event) => event.currentTarget.select()}
  onkeydown={pressed}
  onchange={typed}
/>
