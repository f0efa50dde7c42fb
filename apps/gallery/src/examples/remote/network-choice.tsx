interface Props {
  network: string
  onChange(network: string): void
}

/** Makes the gallery's server fast, slow or broken. */
export function NetworkChoice({network, onChange}: Props) {
  return (
    <fieldset className="choices">
      <legend>Network</legend>
      {['fast', 'slow', 'down'].map((name) => (
        <label key={name}>
          <input
            type="radio"
            name="network"
            checked={name === network}
            onChange={() => onChange(name)}
          />
          {name}
        </label>
      ))}
    </fieldset>
  )
}
