import type { UploadThumbnail } from '../../components/thumbnail/upload-thumbnail.js';
import type { UploadZone } from '../../components/zone/upload-zone.js';
import type { ZoneOptions } from '../../zone-options.js';

type Kebab<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : Name;

export type Settable = Exclude<keyof ZoneOptions, keyof import('lit').LitElement | 'uploader'>;
type ScriptOnly = 'headers' | 'fields' | 'sign' | 'messages' | 'toValue' | 'toLink' | 'renderRow';

/** Everything that a template can set on a zone, as a property or as an attribute. */
export type ZoneProps = Partial<Pick<UploadZone, Settable | 'value'>> & {
  [Name in Exclude<Settable, ScriptOnly> as Kebab<Name>]?:
    UploadZone[Name] | (number extends UploadZone[Name] ? string : never);
};

export interface PartProps {
  for?: string;
}

/** What a template can set on each element. Each framework spells `Listeners` in its own way. */
export interface PropsByTag<Listeners> {
  'upload-zone': ZoneProps & Listeners;
  'upload-drop-area': PartProps;
  'upload-button': PartProps & { directory?: boolean };
  'upload-list': PartProps;
  'upload-progress': PartProps;
  'upload-thumbnail': Pick<UploadThumbnail, 'file' | 'size'>;
}

export type ElementOf<Name extends keyof PropsByTag<unknown>> = HTMLElementTagNameMap[Name];
