/** The record. As in a database, it holds ids and no names. */
export interface Shipment {
  origin: number | null
  hubs: number[]
}

export const firstShipment: Shipment = {origin: 2267057, hubs: [745044, 1835848]}
