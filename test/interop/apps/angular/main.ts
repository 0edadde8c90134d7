import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { UploadZoneAccessor } from './upload-zone.directive';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, UploadZoneAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <upload-zone
      [formControl]="ids"
      [headers]="headers"
      endpoint="/uploads"
      protocol="resumable"
      multiple
    />
    <output>{{ ids.value?.join() }}</output>
    <button (click)="ids.reset()">Empty</button>
  `,
})
class App {
  ids = new FormControl<string[]>([]);
  headers = { 'x-token': 'secret' };
}

bootstrapApplication(App);
