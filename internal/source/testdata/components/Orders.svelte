<svelte:head><title>{title}</title><script>{ notCode }</script></svelte:head>
<script lang="ts">
  let { orders } = $props();
</script>

<!-- {inComment} -->
<h1 {id} {...rest} title="Größe {size} {'"'}" width={w}px class:open style:color onclick={() => a > b}>{a <b ? `}` : /}/}</h1>
{#if a}<p>one</p>{:else if b}two{:else}{@html c}{/if}
{#each orders as Order[] as { id, lines = [] }, at (id)}{@const total = sum(lines)}<ul><li>{total}<li>{at}</ul>{:else}{none}{/each}
{#await load()}{wait}{:then { rows }}{rows}{:catch error}{error}{/await}
{#await load() then rows}{#key rows}{@render row(rows)}{/key}{/await}
{#snippet row(first: Row, second = 1)}<input bind:value={first.name} bind:checked use:focus={second} {@attach tip(first)} />{/snippet}
<List let:item let:index={at}><svelte:element this={tag} on:click|once={save} /></List>
<textarea><b>{code}</textarea>
<style>p { color: teal; }</style>
