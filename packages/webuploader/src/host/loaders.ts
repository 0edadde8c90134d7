import { asRecord, isRecord } from '@upload-zone/common';
import { release } from '../release.js';
import { getDollar, setDollar } from './dollar.js';

type Define = ((...values: unknown[]) => void) & { amd?: unknown; cmd?: unknown };
type Require = (names: string[], onLoad: (value: unknown) => void, onError: () => void) => void;

interface Page {
  define?: Define;
  require?: (name: string) => unknown;
  requirejs?: { undef?(name: string): void };
  layui?: { define?: Define; cache?: { modules?: unknown }; jquery?: unknown };
}

/** Free, so that it is the one of whatever wraps this script. */
declare const module: unknown;

const page = globalThis as Page;
const OPTIONAL = 'upload-zone-optional';

/** WebUploader's module brought jQuery along, and pages count on that. Ours can do without. */
function defineAmd(define: Define, namespace: object): void {
  const factory = (dollar: unknown): object => {
    setDollar(dollar);
    return namespace;
  };
  if (release('loadsNoJquery')) return define([], () => namespace);
  const { requirejs } = page;
  if (!requirejs?.undef) return define(['jquery'], factory);
  define(OPTIONAL, [], () => ({
    load(name: string, require: Require, onLoad: (value?: unknown) => void): void {
      require([name], onLoad, () => {
        requirejs.undef!(name);
        onLoad();
      });
    },
  }));
  define([`${OPTIONAL}!jquery`], factory);
}

/** The name under which layui is loading this script, if it is. */
function layuiName(script: HTMLScriptElement): string | undefined {
  const bare = (url: unknown): string => new URL(String(url), document.baseURI).href.split('?')[0]!;
  const loading = Object.entries(asRecord(page.layui?.cache?.modules));
  return loading.find(([, url]) => bare(url) === bare(script.src))?.[0];
}

function requireDollar(): void {
  try {
    if (!getDollar()) setDollar(page.require?.('jquery'));
  } catch {
    // The page has none, and needs none.
  }
}

/** Hands the namespace to CommonJS, layui, an AMD loader or SeaJS, whichever is loading it. */
export function offerToLoader(namespace: object, script?: HTMLScriptElement | null): void {
  const { define, layui } = page;
  const name = script?.src && layuiName(script);
  if (typeof module === 'object' && isRecord(module) && isRecord(module.exports)) {
    module.exports = namespace;
    requireDollar();
  } else if (name) {
    layui!.define!(['jquery'], (exports: (name: string, value: object) => void) => {
      if (!getDollar()) setDollar(layui!.jquery);
      exports(name, namespace);
    });
  } else if (define?.amd) {
    defineAmd(define, namespace);
  } else if (define?.cmd && script?.async) {
    // After a plain tag, SeaJS would give this to the next script that it loads.
    define(() => namespace);
  }
}
