/** V8 hashes a longer string by its length alone, so in a `Map` all such keys of one length collide. */
export const LONGEST_HASHED = 16_383;

/** A map keyed by names of any length. A long name is cut into pieces, each of which leads to a map for the rest. */
export class NameMap<Item> {
  private readonly items = new Map<string, Item>();
  private longer: Map<string, NameMap<Item>> | undefined = undefined;

  get(name: string): Item | undefined {
    let [map, at]: [NameMap<Item> | undefined, number] = [this, 0];
    for (; map !== undefined && name.length - at > LONGEST_HASHED; at += LONGEST_HASHED)
      map = map.longer?.get(name.slice(at, at + LONGEST_HASHED));
    return map?.items.get(name.slice(at));
  }

  /** Returns false, and changes nothing, if the name is there already. */
  add(name: string, item: Item): boolean {
    let [map, at]: [NameMap<Item>, number] = [this, 0];
    for (; name.length - at > LONGEST_HASHED; at += LONGEST_HASHED) {
      const piece = name.slice(at, at + LONGEST_HASHED);
      map.longer ??= new Map();
      const next: NameMap<Item> = map.longer.get(piece) ?? new NameMap();
      map.longer.set(piece, next);
      map = next;
    }
    if (map.items.has(name.slice(at))) return false;
    map.items.set(name.slice(at), item);
    return true;
  }
}

/** The first name that comes a second time, if any does. */
export function repeatIn(names: readonly string[]): string | undefined {
  const seen = new NameMap<true>();
  return names.find((name) => !seen.add(name, true));
}
