# Each word is in transliteration, with â, with ā and in plain letters, and in Persian script.
# `final` is its last sound.
ltag: 1

inflections:
  - cat: n
    families: Noun
    columns: ["kind=common, num=sg, unit=volume|piece, final=consonant"]
    rows:
      - ketâb|ketāb|ketab|کتاب
      - daftar|دفتر
  - cat: n
    families: Noun
    columns: ["kind=common, num=sg, unit=person|piece, final=consonant"]
    rows:
      - dust|دوست
      - mard|مرد
  - cat: n
    families: Noun
    columns: ["kind=common, num=sg, unit=person|piece, final=aa"]
    rows:
      - âqâ|āqā|aqa|آقا
  - cat: n
    families: Noun
    columns: ["kind=common, num=sg, unit=person|piece, final=vowel"]
    rows:
      - dânešju|dānešju|daneshju|دانشجو
  - cat: n
    families: Noun
    columns: ["kind=common, num=sg, unit=piece, final=consonant"]
    rows:
      - entešâr|entešār|enteshar|انتشار
      - šahr|shahr|شهر
  - cat: n
    families: Noun
    columns: ["kind=common, num=sg, unit=piece, final=aa"]
    rows:
      - qazâ|qazā|qaza|غذا
  - cat: n
    families: Noun
    columns: ["kind=common, num=sg, unit=piece, final=vowel"]
    rows:
      - xâne|xāne|xane|خانه
  - cat: n
    families: Noun
    columns: ["kind=common, num=pl, final=consonant"]
    rows:
      - dustân|dustān|dustan|دوستان
  - cat: n
    families: Noun
    columns: ["kind=common, num=pl, final=aa"]
    rows:
      - ketâbhâ|ketābhā|ketabha|کتاب‌ها|کتابها
  - cat: n
    families: Noun
    columns: ["kind=proper, num=sg, final=consonant"]
    rows:
      - dâniyâl|dāniyāl|daniyal|dâniyal|dāniyal|دانیال
      - maryam|مریم
      - tehrân|tehrān|tehran|تهران
  - cat: n
    families: Noun
    columns: ["kind=proper, num=sg, final=aa"]
    rows:
      - sârâ|sārā|sara|سارا
  - cat: pron
    families: Pronoun
    columns: ["final=consonant"]
    rows:
      - man|من
  - cat: pron
    families: Pronoun
    columns: ["final=aa"]
    rows:
      - mâ|mā|ma|ما
      - šomâ|šomā|shoma|شما
  - cat: pron
    families: Pronoun
    columns: ["final=vowel"]
    rows:
      - to|تو
      - u|او
  - cat: det
    families: Determiner
    columns: ["final=consonant"]
    rows:
      - ân|ān|an|آن
      - in|این
      - har|هر
  - cat: cn
    families: CountNoun
    columns: ["unit=volume, final=consonant"]
    rows:
      - jeld|جلد
  - cat: cn
    families: CountNoun
    columns: ["unit=person, final=consonant"]
    rows:
      - nafar|نفر
  - cat: cn
    families: CountNoun
    columns: ["unit=piece, final=aa"]
    rows:
      - tâ|tā|ta|تا
  - cat: adj
    families: Cardinal
    columns: ["final=consonant"]
    rows:
      - yek|یک
  - cat: adj
    families: Cardinal
    columns: ["final=vowel"]
    rows:
      - do|دو
      - se|سه
  - cat: adj
    families: Ranking
    columns: ["final=consonant"]
    rows:
      - avvalin|اولین
      - dovvomin|دومین
      - behtarin|بهترین
      - bozorgtarin|بزرگ‌ترین|بزرگترین
  - cat: adj
    families: Adjective
    columns: ["final=consonant"]
    rows:
      - jadid|جدید
      - mohem|مهم
      - bozorg|بزرگ
      - xub|خوب
      - avval|اول
      - dovvom|دوم
  - cat: adj
    families: Adjective
    columns: ["final=aa"]
    rows:
      - zibâ|zibā|ziba|زیبا
  - cat: adj
    families: Adjective
    columns: ["final=vowel"]
    rows:
      - tâze|tāze|taze|تازه
  - cat: adj
    families: [Adjective, PrepositionBefore, PrepositionAfter]
    filter: prep=az
    columns: ["final=consonant"]
    rows:
      - behtar|بهتر
      - bozorgtar|بزرگ‌تر|بزرگتر
  - cat: adj
    families: [Adjective, PrepositionAfter]
    filter: prep=ba
    columns: ["final=consonant"]
    rows:
      - hamzamân|hamzamān|hamzaman|همزمان|هم‌زمان
  - cat: adj
    families: [Adjective, PrepositionAfter]
    filter: prep=be
    columns: ["final=consonant"]
    rows:
      - nazdik|نزدیک
  - cat: p
    families: Preposition
    columns: ["prep=ba, final=aa"]
    rows:
      - bâ|bā|ba|با
  - cat: p
    families: Preposition
    columns: ["prep=az, final=consonant"]
    rows:
      - az|از
  - cat: p
    families: Preposition
    columns: ["prep=be, final=vowel"]
    rows:
      - be|به
  - cat: oi
    families: Object
    columns: ["final=aa"]
    rows:
      - râ|rā|ra|را
  - cat: conj
    families: Conjunction
    columns: ["final=vowel"]
    rows:
      - ke|که
  - cat: v
    families: Clause
    columns: ["final=consonant"]
    rows:
      - âmad|āmad|amad|آمد
      - raft|رفت
      - xândam|xāndam|xandam|خواندم

# A suffix has a form for each sound that it may come `after`. The name of Ezafeh stands for any.
lemmas:
  ezâfe: ez Ezafeh
  i: pdet PostDeterminer
  am: sp Possessive
  at: sp Possessive
  aš: sp Possessive
forms:
  ezâfe: ezâfe ez
  ezāfe: ezâfe ez
  ezafe: ezâfe ez
  اضافه: ezâfe ez
  e: ezâfe ez [after=consonant]
  "-e": ezâfe ez [after=consonant]
  ye: ezâfe ez [after=aa|vowel]
  "-ye": ezâfe ez [after=aa|vowel]
  ی:
    - ezâfe ez [after=aa|vowel]
    - i pdet [after=consonant, final=vowel]
  i: i pdet [after=consonant, final=vowel]
  "-i": i pdet [after=consonant, final=vowel]
  yi: i pdet [after=aa|vowel, final=vowel]
  "-yi": i pdet [after=aa|vowel, final=vowel]
  یی: i pdet [after=aa|vowel, final=vowel]
  "'i": i pdet [after=vowel, final=vowel]
  ای: i pdet [after=vowel, final=vowel]
  am: am sp [after=consonant, final=consonant]
  "-am": am sp [after=consonant, final=consonant]
  م: am sp [after=consonant, final=consonant]
  yam: am sp [after=aa, final=consonant]
  "-yam": am sp [after=aa, final=consonant]
  یم: am sp [after=aa, final=consonant]
  "'am": am sp [after=vowel, final=consonant]
  ام: am sp [after=vowel, final=consonant]
  at: at sp [after=consonant, final=consonant]
  "-at": at sp [after=consonant, final=consonant]
  ت: at sp [after=consonant, final=consonant]
  yat: at sp [after=aa, final=consonant]
  "-yat": at sp [after=aa, final=consonant]
  یت: at sp [after=aa, final=consonant]
  "'at": at sp [after=vowel, final=consonant]
  ات: at sp [after=vowel, final=consonant]
  aš: aš sp [after=consonant, final=consonant]
  "-aš": aš sp [after=consonant, final=consonant]
  ash: aš sp [after=consonant, final=consonant]
  ش: aš sp [after=consonant, final=consonant]
  yaš: aš sp [after=aa, final=consonant]
  "-yaš": aš sp [after=aa, final=consonant]
  yash: aš sp [after=aa, final=consonant]
  یش: aš sp [after=aa, final=consonant]
  "'aš": aš sp [after=vowel, final=consonant]
  "'ash": aš sp [after=vowel, final=consonant]
  اش: aš sp [after=vowel, final=consonant]
