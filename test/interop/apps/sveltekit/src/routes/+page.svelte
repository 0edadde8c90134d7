<script>
  import 'upload-zone';
</script>

<upload-zone endpoint="/uploads" protocol="resumable"></upload-zone>
