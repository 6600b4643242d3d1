/** A character of a script whose letters join, change places or stack. Setting those takes far longer. */
export const SHAPED =
  /[^\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Common}]/u;
