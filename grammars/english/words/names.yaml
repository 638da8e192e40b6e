# Proper names.
ltag: 1

lemmas:
  - cat: PropN
    families: name
    lemma: [New York, the United States, the UK]

forms:
  New York: PropN [sort=thing]
  the United States: PropN [sort=thing]
  the UK: PropN [sort=thing]

inflections:
  - cat: PropN
    families: name
    columns: [sort=person]
    rows: [Adam, Alex, Alice, Amy, Ann, Anna, Anne, Ben, Bill, Bob, Carol, Charles, Charlie, Chris,
      Claire, Dad, Dan, Daniel, David, Emily, Emma, Eve, Fido, Frank, Fred, George, Hannah, Harry,
      Helen, Jack, James, Jane, Jean, Jill, Jim, Joe, John, Julia, Kate, Kim, Laura, Lee, Leo, Lily,
      Linda, Lisa, Lucy, Maria, Marie, Mark, Mary, Max, Michael, Mike, Mom, Mum, Nina, Oliver, Pat,
      Paul, Peter, Rachel, Rex, Robert, Sally, Sam, Sandy, Sara, Sarah, Sophie, Steve, Sue, Susan,
      Thomas, Tim, Tom, William]
  - cat: PropN
    families: name surname
    columns: [sort=person]
    rows: [Brown, Davis, Johnson, Jones, Miller, Shakespeare, Smith, Taylor, Williams, Wilson]
  - cat: PropN
    families: name
    columns: [sort=thing]
    rows: [Africa, America, Asia, Australia, Berlin, Boston, Brazil, Britain, California, Canada,
      Chicago, China, Earth, Egypt, England, Europe, France, Germany, Greece, India, Ireland, Italy,
      Japan, London, Madrid, Mars, Mexico, Moscow, Paris, Python, Rome, Russia, Scotland, Spain,
      Tokyo]
  - cat: PropN
    families: name
    columns: [sort=time]
    rows: [April, August, Christmas, December, Easter, February, January, July, June, March, May,
      November, October, September]
  - cat: Title
    families: title
    columns: [""]
    rows: [Dr|Dr., Miss, Mr|Mr., Mrs|Mrs., Ms|Ms., Professor]
