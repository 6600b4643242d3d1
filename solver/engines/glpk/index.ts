export { runLiChang } from './li-chang.ts';
export { runThreeStage } from './three-stage.ts';
