import 'upload-zone/heic';
