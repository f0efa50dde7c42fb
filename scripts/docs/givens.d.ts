// What a sample in the manual may use without declaring it.

interface City {
  id: number
  label: string
  country: string
}

declare const cities: City[]
declare const fruit: string[]
