import { Directive, ElementRef, inject } from '@angular/core';
import { NG_VALUE_ACCESSOR, type ControlValueAccessor } from '@angular/forms';
import 'upload-zone';
import type { UploadZone } from 'upload-zone';

@Directive({
  selector: 'upload-zone[formControl], upload-zone[formControlName], upload-zone[ngModel]',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: UploadZoneAccessor, multi: true }],
  host: { '(change)': 'onChange(zone.value)', '(focusout)': 'onTouched()' },
})
export class UploadZoneAccessor implements ControlValueAccessor {
  readonly zone = inject<ElementRef<UploadZone>>(ElementRef).nativeElement;
  onChange = (_value: string[]) => {};
  onTouched = () => {};

  writeValue(value: string[] | null) {
    this.zone.value = value;
  }
  setDisabledState(disabled: boolean) {
    this.zone.disabled = disabled;
  }
  registerOnChange(listener: (value: string[]) => void) {
    this.onChange = listener;
  }
  registerOnTouched(listener: () => void) {
    this.onTouched = listener;
  }
}
