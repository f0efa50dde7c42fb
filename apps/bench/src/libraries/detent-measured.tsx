export {WindowedWith as Windowed} from './detent.tsx'
