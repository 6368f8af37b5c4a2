/** As much of VS Code's events as xterm.js uses. */
export class Emitter {
  /** Replaced and never changed, so that a listener may leave while it is called. */
  #listeners = [];

  event = (listener, self) => {
    const bound = listener.bind(self);
    this.#listeners = [...this.#listeners, bound];
    return { dispose: () => (this.#listeners = this.#listeners.filter((other) => other !== bound)) };
  };

  fire(value) {
    for (const listener of this.#listeners) listener(value);
  }

  dispose() {
    this.#listeners = [];
  }
}

export const Event = {
  forward: (from, to) => from((value) => to.fire(value)),
  any(...events) {
    return (listener) => {
      const subscriptions = events.map((event) => event(listener));
      return { dispose: () => subscriptions.forEach((subscription) => subscription.dispose()) };
    };
  },
};
