import { Keyboard } from "lucide-react";
import { lazy, Suspense, useEffect, useState, type ReactElement } from "react";
import { Button } from "../controls/Button.tsx";
import { ErrorBoundary } from "../controls/ErrorBoundary.tsx";
import { isShortcut } from "../transport/keys.ts";

const KeysDialog = lazy(async () => ({ default: (await import("./KeysDialog.tsx")).KeysDialog }));

/** Lists the keys, on a click or on `?`. Only one may be mounted. */
export function KeysButton(): ReactElement {
  const [open, setOpen] = useState(false);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key === "?" && isShortcut(event)) setOpen(true);
    }
    window.addEventListener("keydown", onKeyDown);
    return (): void => window.removeEventListener("keydown", onKeyDown);
  }, []);
  return (
    <>
      <Button icon={Keyboard} label="Keys (?)" onClick={() => setOpen(true)} />
      <ErrorBoundary>
        <Suspense>{open && <KeysDialog onClose={() => setOpen(false)} />}</Suspense>
      </ErrorBoundary>
    </>
  );
}
