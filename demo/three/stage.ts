import * as THREE from 'three';

/** A lit mesh on a canvas, and the function that draws it. */
export function createStage(canvas: HTMLCanvasElement) {
  const mesh = new THREE.Mesh(
    new THREE.TorusKnotGeometry(0.7, 0.26, 128, 20),
    new THREE.MeshStandardMaterial({ roughness: 0.45 }),
  );
  const sun = new THREE.DirectionalLight('white', 2.2);
  sun.position.set(2, 3, 4);
  const scene = new THREE.Scene().add(
    mesh,
    sun,
    new THREE.AmbientLight('white', 1.3),
  );

  const camera = new THREE.PerspectiveCamera(
    28,
    canvas.width / canvas.height,
  );
  camera.position.z = 8;
  const renderer = new THREE.WebGLRenderer({
    canvas,
    alpha: true,
    antialias: true,
  });

  return { mesh, render: () => renderer.render(scene, camera) };
}
