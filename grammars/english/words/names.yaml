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
    rows: [Adam, Ahmed, Alan, Albert, Alex, Ali, Alice, Amy, Andrew, Ann, Anna, Anne, Arthur,
      Barbara, Ben, Beth, Betty, Bill, Bob, Brian, Carl, Carlos, Carol, Catherine, Charles, Charlie,
      Chen, Chris, Claire, Dad, Dan, Daniel, David, Diana, Doug, Edward, Elizabeth, Ella, Emily,
      Emma, Eric, Eve, Fido, Frank, Fred, Gary, George, Grace, Greg, Hannah, Harry, Helen, Henry,
      Isabel, Ivan, Jack, Jacob, James, Jan, Jane, Jason, Jean, Jeff, Jennifer, Jenny, Jesse,
      Jessica, Jill, Jim, Joan, Joe, John, Joseph, Josh, Julia, Julie, Karen, Kate, Ken, Kevin, Kim,
      Larry, Laura, Lee, Leo, Leslie, Liam, Lily, Linda, Lisa, Liz, Lucy, Luke, Margaret, Maria,
      Marie, Mark, Martin, Mary, Matt, Matthew, Max, Megan, Mia, Michael, Michelle, Mike, Mom, Mum,
      Nancy, Nick, Nicole, Nina, Noah, Oliver, Olivia, Omar, Pat, Patrick, Paul, Peter, Phil,
      Pierre, Priya, Rachel, Rebecca, Rex, Richard, Robert, Robin, Rose, Ruth, Ryan, Sally, Sam,
      Sandy, Sara, Sarah, Scott, Simon, Sofia, Sophie, Stephen, Steve, Sue, Susan, Ted, Thomas, Tim,
      Tom, Tony, Victor, William, Yuki]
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
