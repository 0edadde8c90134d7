<script lang="ts">
  import 'upload-zone';
  import 'upload-zone/svelte';

  let ids = $state<string[]>([]);
</script>

<upload-zone
  endpoint="/uploads"
  multiple
  value={ids}
  onchange={(event) => (ids = event.currentTarget.value)}
  onupload-error={(event) => console.log(event.detail.error.code)}
></upload-zone>
