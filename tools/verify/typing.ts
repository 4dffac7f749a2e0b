// Asks the TypeScript language service about a user's file.
import ts from 'typescript';

export const NODE: ts.CompilerOptions = { module: ts.ModuleKind.Node16 };
export const BUNDLER: ts.CompilerOptions = { module: ts.ModuleKind.Preserve };

export function serviceFor(file: string, options: ts.CompilerOptions): ts.LanguageService {
  return ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, types: [], lib: ['lib.es2020.d.ts'], ...options }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) =>
      ts.sys.fileExists(path) ? ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? '') : undefined,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
}

/** The type errors in the file and in all that it imports. */
export const errorsIn = (service: ts.LanguageService): string[] =>
  ts
    .getPreEmitDiagnostics(service.getProgram() as ts.Program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
