import type {Signals} from '@detent/dom'
import {
  callWithErrorHandling,
  computed,
  ErrorCodes,
  getCurrentInstance,
  isReactive,
  markRaw,
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  onUpdated,
  queuePostFlushCb,
  ReactiveEffect,
  shallowReactive,
  shallowRef,
  toRaw,
  triggerRef,
  unref,
  useId,
  watch,
} from 'vue'
import {platform} from './platform'

const absent = {}

export const signals: Signals = {
  platform,
  id() {
    if (!getCurrentInstance()) throw new Error("Detent: call a hook in a component's `setup`, or in `<script setup>`.")
    return useId()
  },
  alarm() {
    const box = shallowRef()
    return {track: () => box.value, fire: () => triggerRef(box)}
  },
  memo(compute) {
    const value = computed(compute)
    return () => value.value
  },
  // Vue exports no `untrack`. An effect that is stopped at once takes the reads upon itself.
  untrack(work) {
    const effect = new ReactiveEffect(work)
    effect.scheduler = () => {}
    try {
      return effect.run()
    } finally {
      effect.stop()
    }
  },
  beforeMount: onBeforeMount,
  beforeDraw: (source, work) => void watch(source, () => work(), {immediate: true}),
  afterDraw(source, work) {
    const instance = getCurrentInstance()
    // An error that escaped would stop every later hook in the page.
    const guarded = (): void => callWithErrorHandling(work, instance, ErrorCodes.COMPONENT_UPDATE)
    // Queued once more, it follows the hooks that deliver the elements, and runs once for both causes.
    const queue = (): void => queuePostFlushCb(guarded)
    watch(source, queue, {flush: 'post'})
    onUpdated(queue)
  },
  follow({mount, putAway, unmount}) {
    onMounted(mount)
    onActivated(mount)
    if (putAway) onDeactivated(putAway)
    if (unmount) onBeforeUnmount(unmount)
  },
  unwrap: toRaw,
  keepRaw: markRaw,
  adopt: shallowReactive,
  unbox: unref,
  // A search depends on the whole of a reactive array, and makes no proxy of what is in it.
  trackList: (list) => isReactive(list) && list.includes(absent),
}
