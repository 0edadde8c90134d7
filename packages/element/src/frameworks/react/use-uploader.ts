import { useCallback, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { Uploader, type UploaderOptions, type UploaderSnapshot } from 'upload-zone/core';
import { pauseRunning } from '../../pause-running.js';
import { useBeforePaint } from './layout-effect.js';

/**
 * An uploader and its state, for an interface of your own. Given options, the component has its own
 * uploader, which pauses while it is unmounted. Given an uploader, it only watches that.
 */
export function useUploader(
  source: UploaderOptions | Uploader = {},
): UploaderSnapshot & { uploader: Uploader } {
  const options = source instanceof Uploader ? undefined : source;
  const [own] = useState(() => new Uploader(options));
  const uploader = source instanceof Uploader ? source : own;

  const applied = useRef<UploaderOptions>({});
  useBeforePaint(() => {
    const dropped = Object.fromEntries(
      Object.keys(applied.current).map((name) => [name, undefined]),
    );
    applied.current = options ?? {};
    own.setOptions({ ...dropped, ...options });
  });

  const resume = useRef(() => {});
  useEffect(() => {
    resume.current();
    return () => {
      resume.current = pauseRunning(own);
    };
  }, [own]);

  // Gathered, since React takes a snapshot for each call, and one pick can add thousands of files.
  const subscribe = useCallback(
    (onChange: () => void) => {
      let due = false;
      return uploader.subscribe(() => {
        if (due) return;
        due = true;
        queueMicrotask(() => {
          due = false;
          onChange();
        });
      });
    },
    [uploader],
  );
  return {
    ...useSyncExternalStore(subscribe, uploader.getSnapshot, uploader.getSnapshot),
    uploader,
  };
}
