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
    rows: [Adam, Ahmed, Alan, Alex, Ali, Alice, Amy, Andrew, Ann, Anna, Anne, Barbara, Ben, Beth,
      Bill, Bob, Brian, Carlos, Carol, Charles, Charlie, Chen, Chris, Claire, Dad, Dan, Daniel,
      David, Diana, Edward, Elizabeth, Emily, Emma, Eric, Eve, Fido, Frank, Fred, George, Grace,
      Hannah, Harry, Helen, Henry, Ivan, Jack, Jacob, James, Jane, Jean, Jennifer, Jenny, Jessica,
      Jill, Jim, Joan, Joe, John, Joseph, Julia, Karen, Kate, Kevin, Kim, Laura, Lee, Leo, Lily,
      Linda, Lisa, Lucy, Luke, Maria, Marie, Mark, Martin, Mary, Matt, Matthew, Max, Michael, Mike,
      Mom, Mum, Nancy, Nick, Nina, Oliver, Olivia, Omar, Pat, Paul, Peter, Pierre, Priya, Rachel,
      Rex, Richard, Robert, Rose, Ruth, Sally, Sam, Sandy, Sara, Sarah, Simon, Sofia, Sophie, Steve,
      Sue, Susan, Thomas, Tim, Tom, Tony, William, Yuki]
  - cat: PropN
    families: name surname
    columns: [sort=person]
    rows: [Brown, Davis, Johnson, Jones, Miller, Shakespeare, Smith, Taylor, Williams, Wilson]
  - cat: PropN
    families: name
    columns: [sort=thing]
    rows: [Africa, America, Amsterdam, Asia, Australia, Beijing, Berlin, Boston, Brazil, Britain,
      California, Canada, Chicago, China, Dublin, Earth, Egypt, England, Europe, Florida, France,
      Germany, Greece, India, Ireland, Italy, Japan, Korea, Lisbon, London, Madrid, Mars, Mexico,
      Moscow, Oxford, Paris, Poland, Portugal, Python, Rome, Russia, Scotland, Spain, Sweden,
      Sydney, Texas, Tokyo, Toronto, Vienna, Washington]
  - cat: PropN
    families: name
    columns: [sort=time]
    rows: [April, August, Christmas, December, Easter, February, January, July, June, March, May,
      November, October, September]
  - cat: Title
    families: title
    columns: [""]
    rows: [Dr|Dr., Miss, Mr|Mr., Mrs|Mrs., Ms|Ms., Professor]
