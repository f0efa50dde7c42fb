import {animated, floating, matchText, type PageFeature, useCombobox} from '@detent/react'
import {AnimatePresence, motion} from 'motion/react'
import type {ReactElement} from 'react'

const away = {opacity: 0, y: -8}

export function MotionPicker({items, position = floating()}: {items: string[]; position?: PageFeature}): ReactElement {
  const box = useCombobox({items, filter: matchText(), features: [position, animated()]})
  return (
    <div className="picker">
      <label {...box.getLabelProps()}>City</label>
      <input {...box.getInputProps()} />
      <AnimatePresence>
        {box.isOpen && (
          <motion.div {...box.getPopupProps()} initial={away} animate={{opacity: 1, y: 0}} exit={away}>
            <ul {...box.getMenuProps()}>
              {box.rows.map((row) => (
                <li key={row.key} {...box.getRowProps(row)}>
                  {row.label}
                </li>
              ))}
            </ul>
          </motion.div>
        )}
      </AnimatePresence>
    </div>
  )
}
