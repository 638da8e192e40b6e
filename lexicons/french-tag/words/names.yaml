# First names, which hide Lefff's: it leaves the gender of some open, and lets all take an article.
ltag: 1
inflections:
  - cat: n
    families: propername
    columns: ["gen=m, num=sg, det=+, def=+, proper=+, bar=2"]
    rows: [Alain, André, Antoine, Bernard, Charles, Christophe, Daniel, David, Éric, François,
           Georges, Guillaume, Henri, Hugo, Jacques, Jean, Julien, Laurent, Louis, Luc, Lucas,
           Marc, Mathieu, Michel, Nicolas, Olivier, Patrick, Paul, Philippe, Pierre, Robert,
           Thomas, Vincent, Dieu]
  - cat: n
    families: propername
    columns: ["gen=f, num=sg, det=+, def=+, proper=+, bar=2"]
    rows: [Alice, Anne, Brigitte, Caroline, Catherine, Cécile, Chloé, Claire, Élise, Emma,
           Françoise, Hélène, Isabelle, Jeanne, Julie, Juliette, Laure, Léa, Louise, Lucie, Marie,
           Martine, Monique, Nathalie, Nicole, Pauline, Sophie, Suzanne, Sylvie]
