const KEY = 'crier.company';

/** Each tab keeps its own company, and a new tab starts in the one chosen last. */
const chosen = sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? '';
sessionStorage.setItem(KEY, chosen);

/** Null stands for the user's first company. */
export const chosenCompanyId = chosen || null;

/** Loads the console afresh, so that nothing of one company is left on another's pages. */
export function enterCompany(id: string | null, path = '/'): void {
  sessionStorage.setItem(KEY, id ?? '');
  localStorage.setItem(KEY, id ?? '');
  location.assign(path);
}
