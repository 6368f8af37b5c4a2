import type { Tty } from '../driver/tty.ts';
import type { System } from '../kernel/system.ts';
import type { Userland } from '../programs/site.ts';

/** Everything that makes the machine one system and not another. */
export interface Profile<T extends Tty = Tty> extends System<T>, Userland {}
