import { createComponent } from '@lit/react';
import * as React from 'react';
import type { UploaderEvents } from 'upload-zone/core';
import { EVENTS } from '../../dom/events.js';
import { UploadZone as ZoneElement } from '../../register.js';
import type { Settable } from '../typings/attributes.js';
import { useBeforePaint } from './layout-effect.js';
import { useControlledValue } from './use-controlled-value.js';

type ZoneEvent<Base extends Event> = Base & { target: ZoneElement; currentTarget: ZoneElement };

type Listeners = {
  [Name in keyof UploaderEvents as `onUpload${Capitalize<Name>}`]?: (
    event: ZoneEvent<CustomEvent<UploaderEvents[Name]>>,
  ) => void;
} & {
  onUploadBeforeRemove?: (event: ZoneEvent<HTMLElementEventMap['upload-before-remove']>) => void;
} & { [Name in 'onInput' | 'onChange']?: (event: ZoneEvent<Event>) => void };

type OwnProps = Partial<Pick<ZoneElement, Settable>> &
  Listeners & {
    /** Makes it controlled: keep this in step with `onChange`. */
    value?: readonly string[];
  };

export type UploadZoneProps = OwnProps & Omit<React.HTMLAttributes<ZoneElement>, keyof OwnProps>;

const Wrapper = createComponent({
  react: { ...React, useLayoutEffect: useBeforePaint } as typeof React,
  tagName: 'upload-zone',
  elementClass: ZoneElement,
  events: {
    onInput: 'input',
    onChange: 'change',
    onUploadBeforeRemove: 'upload-before-remove',
    ...Object.fromEntries(
      EVENTS.map((name) => [`onUpload${name[0]!.toUpperCase()}${name.slice(1)}`, `upload-${name}`]),
    ),
  },
});

/** `<upload-zone>` for React 18 and 19. Its `ref` is the element. */
export const UploadZone: React.ForwardRefExoticComponent<
  UploadZoneProps & React.RefAttributes<ZoneElement>
> = React.forwardRef(function UploadZone({ value, ...props }, ref) {
  const given = Object.entries(props).filter(([, prop]) => prop !== undefined);
  const zone = React.useRef<ZoneElement>(null);
  React.useImperativeHandle(ref, () => zone.current!, []);
  // Its effect runs after the wrapper's, so `value` has the last word over `existing`.
  useControlledValue(zone, value);
  return React.createElement(Wrapper, { ...Object.fromEntries(given), ref: zone });
});
