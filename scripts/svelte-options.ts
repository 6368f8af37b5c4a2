import type { CompileOptions } from 'svelte/compiler';

/** Without `runes`, one component that has no state would bring in Svelte's support for its old syntax. */
export const SVELTE_OPTIONS: CompileOptions = { runes: true, discloseVersion: false };
