import { useEffect, useRef, useState, type RefObject } from 'react';
import type { UploadZone } from '../../components/zone/upload-zone.js';
import { useBeforePaint } from './layout-effect.js';

/** How long an idle zone waits for its parent to take a change up. */
const TIMEOUT_MS = 1000;

/**
 * Assigns `value` on each render. A transition or a store passes a change back late, and assigning
 * that stale value would lose the newer files. So changes still on their way are laid over it.
 */
export function useControlledValue(
  ref: RefObject<UploadZone | null>,
  value: readonly string[] | undefined,
): void {
  const [pending] = useState(() => ({ added: new Set<string>(), removed: new Set<string>() }));
  const known = useRef<string[]>([]);
  const assign = useRef(() => {});

  useBeforePaint(() => {
    assign.current = () => {
      if (value === undefined || !ref.current) return;
      const given = [value || []].flat().map(String);
      const listed = new Set(given);
      const { added, removed } = pending;
      for (const id of added) if (listed.has(id)) added.delete(id);
      for (const id of removed) if (!listed.has(id)) removed.delete(id);
      known.current = [...given.filter((id) => !removed.has(id)), ...added];
      ref.current.value = known.current;
    };
    assign.current();
  });

  const controlled = value !== undefined;
  useEffect(() => {
    const zone = ref.current;
    if (!zone || !controlled) return;
    const { added, removed } = pending;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const giveUp = (): void => {
      timer = zone.uploader.busy ? setTimeout(giveUp, TIMEOUT_MS) : undefined;
      if (timer) return;
      added.clear();
      removed.clear();
      assign.current();
    };
    const onInput = ({ target }: Event): void => {
      if (target !== zone) return;
      const before = new Set(known.current);
      known.current = zone.value;
      for (const id of known.current) {
        if (!before.delete(id)) added.add(id);
        removed.delete(id);
      }
      for (const id of before) {
        removed.add(id);
        added.delete(id);
      }
      clearTimeout(timer);
      timer = setTimeout(giveUp, TIMEOUT_MS);
    };
    // Captured, to come before a listener of the parent's that renders at once.
    zone.addEventListener('input', onInput, true);
    return () => {
      zone.removeEventListener('input', onInput, true);
      clearTimeout(timer);
    };
  }, [ref, controlled, pending]);
}
