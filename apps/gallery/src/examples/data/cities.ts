import {type City, fetchCityRecords, toCity} from './city'

/** 135,233 places from GeoNames (CC BY 4.0), the largest first. */
export const cities: City[] = (await fetchCityRecords()).map(toCity)
