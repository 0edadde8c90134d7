/** Has a class's methods and getters work when they are unbound, or reached through a framework's proxy. */
export function bindMembers(target: object, prototype: object): void {
  for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (name === 'constructor') continue;
    // Read from the target, so that a subclass's method is the one bound.
    const bound = get
      ? { get: get.bind(target) }
      : { value: Reflect.get(target, name).bind(target), writable: true };
    Object.defineProperty(target, name, { ...bound, configurable: true });
  }
}
