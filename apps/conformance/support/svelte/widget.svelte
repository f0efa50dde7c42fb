<!-- The same markup as `components.ts` draws, for the same flags. -->
<script>
import * as detent from '@detent/svelte'
import {untrack} from 'svelte'
import {hookFor, inHtmlDialect, latestOf} from '../dialect'
import MemoRow from './memo-row.svelte'

const props = $props()
const {kind, markup: given, onView} = untrack(() => ({...props}))
const markup = inHtmlDialect(given)
const options = $derived(latestOf(props.options))
const box = hookFor(detent, kind)(() => options)
onView(box)

const [list, listItem] = markup.lines ? ['div', 'div'] : ['ul', 'li']
const menuProps = () => box.getMenuProps(kind === 'listbox' ? markup.attributes : undefined)
const labelOf = (item) => (options.itemToString ?? box.store.getOptions().itemToString)(item)
const value = () => (box.selectedItem == null ? 'Choose' : labelOf(box.selectedItem))

function portal(popup) {
  if (!markup.portal) return
  markup.portal.append(popup)
  return () => popup.remove()
}
</script>

{#snippet tags(items)}
  <div {...box.getTagGroupProps()}>
    {#each items as item, index (box.store.getOptions().itemToKey(item))}
      <span {...box.getTagProps({item, index})}>{labelOf(item)}<button {...box.getTagRemoveProps({item, index})}>×</button></span>
    {/each}
  </div>
{/snippet}

{#snippet drawRow(row)}
  {#if markup.links}
    <a {...box.getRowProps(row)} href="#{row.label}">{row.label}</a>
  {:else if markup.memoRows}
    <MemoRow store={box.store} {row} report={markup.onRowRender} />
  {:else}
    <svelte:element this={listItem} {...box.getRowProps(row)}
      >{#if markup.chevrons && 'expanded' in row}<span {...box.getGroupToggleProps(row)}>▸</span>{/if}{row.label}</svelte:element
    >
  {/if}
{/snippet}

{#snippet rows()}
  {#if markup.lines}
    {#each box.lines as line (line.index)}
      <div {...box.getLineProps(line)}>
        {#each line.rows as row (row.key)}{@render drawRow(row)}{/each}
      </div>
    {/each}
  {:else}
    {#each box.rows as row (row.key)}{@render drawRow(row)}{/each}
  {/if}
{/snippet}

{#snippet controls()}
  {#if markup.tags}{@render tags(box.selectedItems)}{/if}
  {#if kind === 'combobox' && markup.textarea}
    <textarea {...box.getInputProps(markup.attributes)} value={box.inputValue}></textarea>
  {:else if kind === 'combobox'}
    <input {...box.getInputProps(markup.attributes)} />
  {:else if kind === 'select'}
    <button {...box.getToggleButtonProps(markup.attributes)}>{value()}</button>
  {/if}
  {#if markup.toggle}<button {...box.getToggleButtonProps()}>▾</button>{/if}
  {#if markup.clear}<button {...box.getClearButtonProps()}>×</button>{/if}
{/snippet}

<div>
  {#if kind === 'tagGroup'}
    <span {...box.getLabelProps()}>Fruit</span>
    {@render tags(box.items)}
    {#if markup.input}<input {...box.getInputProps()} />{/if}
  {:else}
    {#if markup.label !== false}<label {...box.getLabelProps()}>Fruit</label>{/if}
    {#if markup.anchor}
      <div {...box.getAnchorProps(markup.anchor)}>{@render controls()}</div>
    {:else}
      {@render controls()}
    {/if}
    {#if options.form || markup.field}<detent.HiddenSelect store={box.store} />{/if}
    {#if !markup.lazy || box.isShown}
      <div {@attach portal} {...markup.popup ? box.getPopupProps() : {}}>
        {#if markup.search}<input {...box.getInputProps()} />{/if}
        {#if markup.selectAll}<button {...box.getSelectAllProps()}>All</button>{/if}
        {#if markup.content}
          <div {...menuProps()}>
            <svelte:element this={list} {...box.getContentProps()}>{@render rows()}</svelte:element>
          </div>
        {:else}
          <svelte:element this={list} {...menuProps()}>{@render rows()}</svelte:element>
        {/if}
        {#if markup.footer}<button type="button" data-footer="">More</button>{/if}
        {#if markup.confirm}
          <button {...box.getCancelButtonProps()}>Cancel</button>
          <button {...box.getConfirmButtonProps()}>Apply</button>
        {/if}
      </div>
    {/if}
  {/if}
</div>
