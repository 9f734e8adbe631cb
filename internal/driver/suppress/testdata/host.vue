<template><p>// coercelint-disable</p></template>
<script>
// coercelint-disable-next-line
bad();
bad(); // want "call of bad"
</script>
<script setup>
bad(); // coercelint-disable-line bad-call
</script>
