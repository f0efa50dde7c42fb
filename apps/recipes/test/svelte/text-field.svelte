<script>
const props = $props()
</script>

<span><input {...props} /></span>
