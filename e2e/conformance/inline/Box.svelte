<script>
  const { color, font } = $props();
</script>

<p style:color style:font-family={font}></p>
